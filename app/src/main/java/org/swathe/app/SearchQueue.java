package org.swathe.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.swathe.app.SearchEntry.State;
import org.swathe.base.BadInputException;

/** The app's searches. They run one at a time, because each takes all cores. */
final class SearchQueue implements AutoCloseable {
  private static final int CLOSING_SECONDS = 10;

  private final AppHome home;
  private final Class<?> worker;
  private final NavigableMap<Integer, SearchEntry> entries = new TreeMap<>();
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final ExecutorService runner = Executors.newSingleThreadExecutor();
  private @Nullable SearchProcess running;
  private boolean stopAsked;

  /** What was under way when the app last ended is stopped, and waits to be resumed. */
  SearchQueue(AppHome home, Class<?> worker) {
    this.home = home;
    this.worker = worker;
    for (SearchEntry entry : home.searches()) {
      entries.put(entry.id(), entry.isActive() ? entry.with(State.STOPPED, entry.status()) : entry);
    }
  }

  synchronized List<SearchEntry> newestFirst() {
    return List.copyOf(entries.descendingMap().values());
  }

  synchronized SearchEntry get(int id) {
    SearchEntry entry = entries.get(id);
    if (entry == null) {
      throw new BadInputException("This search is no longer in the list.");
    }
    return entry;
  }

  /** Whether a search that is running or waiting writes to the form's folder. */
  synchronized boolean occupies(Form form) {
    return entries.values().stream()
        .anyMatch(entry -> entry.isActive() && entry.form().folder().equals(form.folder()));
  }

  synchronized SearchEntry add(Form form, String command) {
    long now = System.currentTimeMillis();
    return queue(new SearchEntry(home.nextId(), now, form, command, State.QUEUED, Status.NONE));
  }

  /** The search goes on from the results that are stored in its folder. */
  synchronized SearchEntry resume(int id) {
    return get(id).isActive() ? get(id) : queue(get(id).with(State.QUEUED, Status.NONE));
  }

  synchronized SearchEntry stop(int id) {
    if (waiting.remove(id)) {
      keep(get(id).with(State.STOPPED, Status.NONE));
    } else if (get(id).state() == State.RUNNING && running != null) {
      stopAsked = true;
      running.stop();
    }
    return get(id);
  }

  /** Takes it off the list, and leaves its results. */
  synchronized void forget(int id) {
    if (get(id).isActive()) {
      throw new BadInputException("Stop this search first.");
    }
    home.forget(id);
    entries.remove(id);
  }

  @Override
  public void close() {
    synchronized (this) {
      List.copyOf(entries.keySet()).forEach(this::stop);
      runner.shutdown();
    }
    try {
      runner.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private SearchEntry queue(SearchEntry entry) {
    if (occupies(entry.form())) {
      throw new BadInputException("Another search is writing to this folder. Let it end first.");
    }
    keep(entry);
    waiting.add(entry.id());
    runner.execute(this::runNext);
    return entry;
  }

  private void runNext() {
    SearchEntry entry;
    SearchProcess process;
    synchronized (this) {
      if (waiting.isEmpty()) {
        return;
      }
      entry = get(waiting.remove());
      try {
        if (entry.form().describesRuns()) {
          entry.form().writeDesign(entry.form().designFile());
        }
        process = new SearchProcess(worker);
      } catch (IOException | UncheckedIOException e) {
        end(entry, Status.NONE.ended(new Status.Outcome(1, "", String.valueOf(e.getMessage()))));
        return;
      }
      running = process;
      show(entry, Status.NONE);
    }
    Form form = entry.form().designedBy(entry.form().designFile());
    end(entry, process.search(form.arguments(), status -> show(entry, status)));
  }

  private synchronized void show(SearchEntry entry, Status status) {
    entries.put(entry.id(), entry.with(State.RUNNING, status));
  }

  private synchronized void end(SearchEntry entry, Status status) {
    // A search that left out a run has results, though its exit status is not 0.
    boolean hasResults = status.outcome() != null && !status.outcome().summary().isEmpty();
    State state = hasResults ? State.FINISHED : stopAsked ? State.STOPPED : State.FAILED;
    running = null;
    stopAsked = false;
    keep(entry.with(state, status));
  }

  private void keep(SearchEntry entry) {
    entries.put(entry.id(), entry);
    home.keep(entry);
  }
}
