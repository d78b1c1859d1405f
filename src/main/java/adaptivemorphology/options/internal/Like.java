package adaptivemorphology.options.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An option that another command declares, in a field of the same name. Label, description, range and the other
 * annotations come from there, unless this field has its own. The default is this field's.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Like {
    Class<?> value();
}
