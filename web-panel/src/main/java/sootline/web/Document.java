package sootline.web;

import java.io.IOException;
import java.io.Writer;

/** Text that is written as it is made, so that its size is not bound by the heap. */
@FunctionalInterface
public interface Document {
  void writeTo(Writer out) throws IOException;
}
