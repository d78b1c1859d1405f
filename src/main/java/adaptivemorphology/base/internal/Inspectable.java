package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.core.ElementMap;

/** An {@link ImageCommand} whose dialog can show the element at the pixel under the pointer. */
public interface Inspectable {
    ElementMap elements(Block block);
}
