\version "2.24.0"
\header {
  texidoc = "A finger may be a letter; a closing bracket with no opening one makes no barre, nor
    does a fret that comes again after an opening."
}
\markup \override #'(size . 1.6) \override #'(fret-diagram-details . ((finger-code . in-dot))) {
  \fret-diagram-terse "1-1-(;3-3;3-4;1-1;1-1;1-1-);"
  \hspace #3
  \fret-diagram-terse "2-T;x;o;2-1;3-3;2-2;"
}
