\version "2.24.0"
\header { texidoc = "The log shows music that Scheme has made, copied, changed and measured." }
\include "../scheme/show.ily"
#(define (names music) (map (lambda (each) (ly:music-property each 'name))
  (extract-music music (lambda (m) (music-is-of-type? m 'event)))))
#(define (pitches music) (map (lambda (pitch) (ly:pitch-semitones pitch)) (music-pitches-of music)))
#(define (music-pitches-of music)
   (map (lambda (note) (ly:music-property note 'pitch)) (extract-named-music music 'NoteEvent)))
#(define (span music) (ly:moment-main (ly:music-length music)))
#(define note #{ c'4-> #})
#(define copy (ly:music-deep-copy note))
#(set! (ly:music-property copy 'pitch) #{ d' #})
#(show "copies" (pitches note) (pitches copy) (equal? (ly:make-moment 1/2) (ly:make-moment 2/4))
       (equal? (ly:make-moment 1/2) (ly:make-moment 1/4)) (equal? (ly:make-moment 1/2) 1/2)
       (ly:music-property note 'nothing) (ly:music-property note 'nothing 5)
       (ly:event? note) (ly:event? #{ -> #}) (ly:event? 5) (ly:music-property #{ \void c4 #} 'void))
#(show "lengths" (span #{ \repeat unfold 3 { c4 } \alternative { { d2 } { e1 } } #})
       (span #{ \repeat volta 3 { c4 } \alternative { { d2 } { e1 } } #})
       (span #{ \repeat unfold 3 { c4 \volta 2 d2 } #})
       (span #{ \unfoldRepeats \repeat volta 4 { c4 } \alternative { { d2 } { e1 } } #})
       (span #{ \unfoldRepeats \repeat volta 2 { c4 \unfolded d2 } #})
       (span #{ \unfoldRepeats \repeat volta 2 { c4 \repeat volta 3 { d8 \volta 1 e8 } } #})
       (span #{ \shiftDurations 1 1 { c4 d2 } #}) (span #{ \repeat percent 3 { c4 } #}))
#(show "unfolded" (pitches #{ \unfoldRepeats \repeat volta 4 { c' } \alternative { { d' } { e' } }
  #})
       (pitches #{ \unfoldRepeats \repeat volta 2 { c' } \alternative { { d' } { e' } } #})
       (pitches #{ \unfoldRepeats \repeat volta 3 { c' } \alternative
         { \volta 2 { d' } \volta 1,3 { e' } } #})
       (pitches #{ \unfoldRepeats \repeat volta 2 { c' } \alternative { { d' } } #}))
#(show "pitches" (pitches #{ \modalTranspose d' f' { c' d' e' f' g' a' b' } { c' e' b' } #})
       (pitches #{ \modalInversion e' g' { c' d' e' g' a' } { c' d' a' } #})
       (pitches #{ \invertChords 2 <c' e' g' c''> #}) (pitches
         #{ \invertChords -2 <c' e' g' e''> #})
       (pitches #{ \relative { \dropNote 2 <c' e g> \raiseNote 1 <c e g> c } #})
       (pitches #{ \chordmode { c:sus c:sus2 c:sus4 c:7sus4 } #})
       (map ly:pitch-alteration (music-pitches-of #{ \transpose c cis { fis' ces' fis'' } #})))
#(show "keys" (ly:music-property (ly:music-transpose #{ \key d \major #} #{ e' #}) 'tonic)
       (ly:music-property (ly:music-transpose (make-music 'KeyChangeEvent 'tonic #{ c #}
                                                'pitch-alist '((3 . 1/2) ((1 . 6) . -1/2))) #{ d'
                                                  #})
                          'pitch-alist))
#(show "tags" (names #{ \pushToTag #'a -> \tag #'a c4 #}) (names
  #{ \appendToTag #'a r4 \tag #'a { c4 } #})
       (pitches #{ \keepWithTag #'(a b) { \tag #'a c' \tag #'c d' \tag #'(b c) e' f' } #}))
third = #(/ 1 3)
product = 6 * 7
mixed = 1.5 * 3
quotient = 7 / 2
#(show "sums" product mixed quotient)
