/**
 * Kernels for one part of a graph that is spread over a cluster. It is not API.
 */
package pyjgrapht.internal.parts;
