\version "2.24.0"
\header {
  texidoc = "In lyrics a word may be a syllable, a property path or a markup, by what the function
    asks for."
}
twice = #(define-music-function (music) (ly:music?) #{ $music $music #})
stress = \markup \bold la
<<
  \new Voice = "tune" { c'4 d' e' f' g' a' b' c'' }
  \new Lyrics \lyricsto "tune" {
    \twice ho \twice \stress \twice \markup \italic hey
    \tweak font-size 3 big \single \hide LyricText gone
  }
>>
