/** Levellings, bilevellings and their pyramids (Meyer and Angulo, 2007). */
package adaptivemorphology.levelling;
