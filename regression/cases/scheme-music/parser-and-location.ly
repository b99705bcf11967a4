\version "2.24.0"
\header { texidoc = "An old function that names the parser and the location first is given both." }
where = #(define-music-function (parser location music) (ly:music?)
           (format #t "~s ~s\n" (ly:lily-parser? parser) (ly:input-location? location))
           music)
any = #(define-music-function music (ly:music? ly:music?) (make-sequential-music (reverse music)))
{ \where c'2 \any d'4 e' }
