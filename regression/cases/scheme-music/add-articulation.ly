\version "2.24.0"
\header { texidoc = "A function adds a tenuto to each note." }
held = #(define-music-function (music) (ly:music?)
          (for-each (lambda (note)
                      (ly:music-set-property! note 'articulations
                                              (list (make-articulation 'tenuto))))
                    (extract-named-music music 'NoteEvent))
          music)
\held { d'4 f' a' d'' }
