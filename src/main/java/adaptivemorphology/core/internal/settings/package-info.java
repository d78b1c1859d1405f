/** Limits of settings, and the names that users see for them. */
package adaptivemorphology.core.internal.settings;
