package org.swathe.app;

/**
 * A search in the app's list.
 *
 * @param id counts up from 1
 * @param command what a shell would take for it
 */
record SearchEntry(
    int id, long submittedMillis, Form form, String command, State state, Status status) {

  /** A search that is stopped or has failed can be resumed. */
  enum State {
    QUEUED,
    RUNNING,
    STOPPED,
    FAILED,
    FINISHED
  }

  SearchEntry with(State newState, Status newStatus) {
    return new SearchEntry(id, submittedMillis, form, command, newState, newStatus);
  }

  boolean isActive() {
    return state == State.QUEUED || state == State.RUNNING;
  }
}
