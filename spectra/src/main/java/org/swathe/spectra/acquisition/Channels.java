package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.swathe.spectra.IsolationWindow;

/** Finds the channel of each scan, so that nothing rests on a fixed cycle. */
final class Channels {
  private final NavigableMap<Double, List<Channel>> byLowerMz = new TreeMap<>();
  private final List<Channel> all = new ArrayList<>();

  /** The channel of that setting, which is new if there was none. */
  Channel of(IsolationWindow window, double faimsVolts) {
    double from = window.lowerMz() - Channel.SAME_EDGE_MZ;
    double to = window.lowerMz() + Channel.SAME_EDGE_MZ;
    for (List<Channel> candidates : byLowerMz.subMap(from, true, to, true).values()) {
      for (Channel channel : candidates) {
        if (channel.takes(window, faimsVolts)) {
          return channel;
        }
      }
    }
    Channel channel = new Channel(window, faimsVolts);
    byLowerMz.computeIfAbsent(window.lowerMz(), mz -> new ArrayList<>()).add(channel);
    all.add(channel);
    return channel;
  }

  /** In order of first use. */
  List<Channel> all() {
    return Collections.unmodifiableList(all);
  }
}
