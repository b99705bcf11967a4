\version "2.24.0"
\header {
  texidoc = "Told to align on notes and rests, a tempo goes by its note, and over a bar's rest by
    the bar line."
}
{
  \override Score.MetronomeMark.non-break-align-symbols =
    #'(note-column-interface multi-measure-rest-interface)
  g'1 \tempo "Lento" R1 g'1
  \once \override Score.MetronomeMark.self-alignment-X = #CENTER
  \tempo "Mosso" a'1
}
