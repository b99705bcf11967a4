\version "2.24.0"
\header {
  texidoc = "A procedure that runs before line breaking enlarges a note head, and the notes are
    spaced for its new size."
}
{
  c''8 \tweak before-line-breaking #(lambda (head) (ly:grob-set-property! head 'font-size 8)) c''
  c'' c'' c''2
}
