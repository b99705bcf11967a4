\version "2.26.0"
\header {
  texidoc = "An automatic extender is left out where its syllable reaches the last note, unless
    remove-short-autoextender is off or a line break parts it."
}
\paper { indent = 0 ragged-right = ##t }
<<
  \new Voice = "tune" { g'8( a') b'4 c''8( b') a'4 g'2. a'4( \break b'8 a') g'4 g'2 }
  \new Lyrics \with { autoExtenders = ##t } \lyricsto "tune" {
    Strength
    and \once \override LyricExtender.remove-short-autoextender = ##f strength
    to us brought safe home
  }
>>
