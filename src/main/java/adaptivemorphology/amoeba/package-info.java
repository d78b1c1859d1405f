/** Amoebas: elements that spread over flat areas and stop at edges. */
package adaptivemorphology.amoeba;
