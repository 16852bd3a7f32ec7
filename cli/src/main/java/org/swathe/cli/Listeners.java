package org.swathe.cli;

import java.nio.file.Path;
import java.util.List;
import org.swathe.base.Progress;

/** Passes progress on to each of several. */
record Listeners(List<Progress> all) implements Progress {
  @Override
  public void stage(String name, long steps) {
    all.forEach(one -> one.stage(name, steps));
  }

  @Override
  public void advance(long steps) {
    all.forEach(one -> one.advance(steps));
  }

  @Override
  public void note(String message) {
    all.forEach(one -> one.note(message));
  }

  @Override
  public void detail(String message) {
    all.forEach(one -> one.detail(message));
  }

  @Override
  public void plan(List<String> passes, List<Path> runs) {
    all.forEach(one -> one.plan(passes, runs));
  }

  @Override
  public void passBegins(String pass, Path run) {
    all.forEach(one -> one.passBegins(pass, run));
  }

  @Override
  public void passEnds(String pass, Path run) {
    all.forEach(one -> one.passEnds(pass, run));
  }

  @Override
  public void leftOut(Path run) {
    all.forEach(one -> one.leftOut(run));
  }
}
