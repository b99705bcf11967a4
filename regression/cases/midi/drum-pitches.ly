\version "2.24.0"
\header { texidoc = "Scheme can read the pitch that plays each drum." }
#(format #t "~a\n"
   (map (lambda (drum) (assq-ref midiDrumPitches drum)) '(bassdrum hightom hibongo claves)))
\score { \drums { bd4 tomh boh cl } \midi { } }
