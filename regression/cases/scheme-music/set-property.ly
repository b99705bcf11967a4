\version "2.24.0"
\header { texidoc = "A music property is set in place: each note gets a natural sign." }
doubtful = #(define-music-function (music) (ly:music?)
              (for-each (lambda (note) (set! (ly:music-property note 'force-accidental) #t))
                        (extract-typed-music music 'note-event))
              music)
{ \doubtful { f'2 g' } }
