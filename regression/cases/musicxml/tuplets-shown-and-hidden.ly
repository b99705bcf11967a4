\version "2.24.0"
\header {
  texidoc = "A tuplet says whether its bracket and number are shown; one within another gives its
    own ratio, and one that crosses a bar line shows itself once."
}
% also write: musicxml
{
  \tuplet 3/2 { c''4 \tuplet 5/4 { d''16 e'' f'' g'' a'' } b''4 }
  \once \override TupletBracket.bracket-visibility = ##f \tuplet 3/2 { c''4 d'' e'' } |
  \once \omit TupletNumber \tuplet 3/2 { c''4 d'' e'' } f''4
  \tuplet 3/2 { g''4 a'' b'' } \once \hide TupletBracket \tuplet 3/2 { c''2 d''4 } r4 |
}
