/** What the page, the API and the metrics read. */
@NullMarked
package sootline.server.view;

import org.jspecify.annotations.NullMarked;
