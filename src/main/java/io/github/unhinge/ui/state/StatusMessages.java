package io.github.unhinge.ui.state;

import io.github.unhinge.camera.RefusedException;

/** The last thing that the status bar was asked to say. */
public final class StatusMessages {
    /**
     * One line for the user.
     *
     * @param number tells a message from an earlier one with the same text
     */
    public record Message(int number, String text, boolean isRefusal) {}

    private final ChangeNotifier changes;
    private Message last = new Message(0, "", false);

    StatusMessages(ChangeNotifier changes) {
        this.changes = changes;
    }

    public Message last() {
        return last;
    }

    /** Says what has just been done. */
    public void notice(String text) {
        post(text, false);
    }

    /** Says why something was not done. */
    public void refuse(String cause) {
        post(cause, true);
    }

    /** Does what the user asked for, or says why it is refused. */
    public void attempt(Runnable request) {
        try {
            request.run();
        } catch (RefusedException refusal) {
            refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void post(String text, boolean isRefusal) {
        last = new Message(last.number + 1, text, isRefusal);
        changes.changed();
    }
}
