/**
 * The HTTP server that carries the page, its commands and its live state. It computes no result.
 */
@NullMarked
package sootline.web;

import org.jspecify.annotations.NullMarked;
