\version "2.24.0"
\header {
  texidoc = "An inversion puts its note below the root and lowers the notes above it that then
    stand below the rest; a bass is added beneath."
}
#(define (notes chord)
   (map (lambda (note)
          (cons (ly:music-property note 'pitch) (ly:music-property note 'octavation 0)))
        (extract-typed-music chord 'note-event)))
music = \chordmode { c1/c c/e c:7/bes c:9/d c:13/f c:11/g g/+g g/+fis c:dim7 c:15 c:m13 c:13.11 }
#(for-each (lambda (chord) (format #t "~s\n" (notes chord)))
           (extract-named-music music 'EventChord))
\music
