\version "2.24.0"
\header {
  texidoc = "A beam stands far enough from its heads for all the slashes of a tremolo, whatever
its slope would be."
}
{
  \override Stem.details.beamed-minimum-free-lengths = #'(0)
  a'8:128[ c'] c'[ g':256] d''16:256[ a''] a''[ c'':128] r4 |
}
