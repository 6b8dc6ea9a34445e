package sootline.report;

/** A part of the page. One with plots asks for its curves when it is made, and draws them later. */
interface Section {
  void writeTo(Markup page);
}
