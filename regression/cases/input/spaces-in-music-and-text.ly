\version "2.24.0"
\header {
  texidoc = "Wide and unbreakable spaces separate notes, but are part of a syllable or of a word in
    a markup."
}
\include "../scheme/show.ily"
#(define (count music) (length (ly:music-property music 'elements)))
#(define (read-with template code)
   (ly:parse-string-expression (ly:parser-clone)
                               (format #f template (string (integer->char code)))))
#(show "notes" (map (lambda (code) (count (read-with "{ c~ad }" code)))
                    '(#xa0 #xfeff #x202f #x3000 #x2000 #x2003 #x200b)))
#(show "lyrics"
       (ly:music-property
       (car (ly:music-property (read-with "\\lyricmode { ~ala }" #xa0) 'elements)) 'text))
#(show "markup" (markup->string (read-with "\\markup { ~ala }" #xa0)))
