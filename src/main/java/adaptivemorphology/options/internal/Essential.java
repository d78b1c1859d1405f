package adaptivemorphology.options.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One of the few options that a dialog shows unfolded, whenever it applies. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Essential {
    /** False undoes what the option has from the one that it is {@link Like}. */
    boolean value() default true;
}
