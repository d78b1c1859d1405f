package adaptivemorphology.options.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An option that matters only if one of these conditions holds, such as {@code type=Lambda|Viscous} or with !=. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface UsedWhen {
    String[] value();
}
