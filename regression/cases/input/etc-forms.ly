\version "2.24.0"
\header {
  texidoc = "\\etc may stand for the value of a setting, the body of a repeat, or
    the last argument of a chain of functions."
}
size = \override NoteHead.font-size = \etc
double = #(define-scheme-function (n) (number?) (* 2 n))
twiceSize = \override NoteHead.font-size = \double \etc
called = \set Staff.instrumentName = \etc
thrice = \repeat unfold 3 \etc
times = \repeat unfold \etc
upTwice = \repeat unfold 2 \transpose c g \etc
bold = ^\markup \bold \etc
{
  \called "Etc" \size 2 c'4\bold "bold" \twiceSize -1 \thrice d'4 | \times 2 e'4 \upTwice c'4 |
}
