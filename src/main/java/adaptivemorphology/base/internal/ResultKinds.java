package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.result.Level;

/** What a command gives, as far as that is known before it runs. */
public final class ResultKinds {
    private ResultKinds() {}

    public static boolean areLabels(ImageCommand command) {
        return command.levels().stream().anyMatch(level -> level.kind == Level.Kind.LABELS);
    }
}
