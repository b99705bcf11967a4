\version "2.24.0"
\header { texidoc = "The mark at the start of the second line moves right, clear of the clef; the first stays on its bar line." }
\layout { ragged-right = ##t }
{
  \override Score.RehearsalMark.after-line-breaking = #shift-right-at-line-begin
  g'1 \mark \default a'1 \break \mark \default b'1
}
