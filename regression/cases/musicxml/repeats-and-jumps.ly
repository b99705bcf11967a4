\version "2.24.0"
\header {
  texidoc = "Repeats with counts and endings, a repeat within a bar, segno, coda, marks, a text line
    and changes of key, time and clef are written as MusicXML."
}
% also write: musicxml
{
  \key bes \minor \repeat volta 3 { bes'2 c'' } \alternative { { des''1 } { ees''2 f'' } }
  \mark \default \repeat volta 2 { ges''2. } f''4 |
  \segnoMark \default \time 3/8 \key fis \dorian \override TextSpanner.bound-details.left.text =
    "rit."
  \override TextSpanner.bound-details.right.text = "a tempo"
  fis'8\startTextSpan gis' \clef alto a' | b4.\stopTextSpan \codaMark \default
  \set Staff.keyAlterations = #`((3 . ,SHARP) (6 . ,FLAT)) \time 5/8 bes4 fisih4.
  \jump "D.S." \clef "bass^8" c4^\markup { \musicglyph "scripts.coda" \italic coda } d4. \fine
}
