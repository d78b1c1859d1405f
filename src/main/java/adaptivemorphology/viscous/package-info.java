/** Micro-viscous operators, which pass values through the edges between pixels (Meyer and Angulo, 2007). */
package adaptivemorphology.viscous;
