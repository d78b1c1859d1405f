/** Structural decomposition, the operators that adapt to it, and granulometries (Angulo and Velasco-Forero, 2011). */
package adaptivemorphology.structural;
