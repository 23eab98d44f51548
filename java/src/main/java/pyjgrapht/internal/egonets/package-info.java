/**
 * What the tasks of a cluster need to put ego networks together. It is not API.
 */
package pyjgrapht.internal.egonets;
