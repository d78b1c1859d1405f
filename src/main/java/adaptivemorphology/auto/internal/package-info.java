/** What the recipes of all Auto commands share. No part of the public interface. */
package adaptivemorphology.auto.internal;
