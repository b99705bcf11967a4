\version "2.24.0"
\header {
  texidoc = "In lyrics a word, a text in a variable or a markup is a syllable for a function that
    wants music, and a path for one that wants names."
}
twice = #(define-music-function (music) (ly:music?) #{ $music $music #})
named = #(define-music-function (text) (string?) (make-lyric-event (string-upcase text) #{ 4 #}))
word = "var"
<<
  \new Voice = "v" \repeat unfold 14 c''4
  \new Lyrics \lyricsto "v" {
    \twice la \twice a_b \twice \word \twice \markup \bold mark \named x_y \twice "it's"
    \tweak color #red red \tweak LyricText.font-size 3 big \tag one.two end.
  }
>>
