\version "2.24.0"
\header {
  texidoc = "Words that have changed their voice take no syllable for the former one's notes."
}
<<
  \new Staff <<
    \new Voice = "high" { \voiceOne c''4 d'' e'' f'' g'' f'' e'' d'' }
    \new Voice = "low" { \voiceTwo e'2 f' g' f' }
  >>
  \new Lyrics \lyricsto "high" { Quick \set associatedVoice = "low" and then more slow }
>>
