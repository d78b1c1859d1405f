/** Results that are computed block by block, when they are looked at. */
package adaptivemorphology.runner;
