package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.result.Level;

/** What a command gives, as far as that is known before it runs. */
public final class ResultKinds {
    private ResultKinds() {}

    /** Whether its result is labels or a mask, and so has outlines. */
    public static boolean marksObjects(ImageCommand command) {
        return command.levels().stream()
                .anyMatch(level -> level.kind == Level.Kind.LABELS || level.kind == Level.Kind.MASK);
    }
}
