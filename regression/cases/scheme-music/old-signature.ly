\version "2.24.0"
\header {
  texidoc = "A function that still names the parser and the location works: three notes with
  accents."
}
stressed = #(define-music-function (parser location note) (ly:pitch?) #{ $note 4-> #})
{ \stressed e' \stressed g' \stressed b' r4 }
