\version "2.24.0"
\header {
  texidoc = "Each kind of object that Scheme can hold is printed as text that starts with #<, and a
    list or vector in full however it nests."
}
\include "show.ily"
#(define (opaque? value) (let ((text (format #f "~a" value)))
                           (and (string-prefix? "#<" text) (not (string=? text "#<object>")))))
#(define (starts? prefix value) (string-prefix? prefix (format #f "~a" value)))
#(define font (ly:paper-get-font $defaultpaper '(((font-encoding . fetaMusic)))))
#(show "named" (starts? "#<Dispatcher" (ly:make-dispatcher)) (opaque? (open-output-string))
       (opaque? (make-parameter 1))
       (starts? "#<directory (oop goops)" (resolve-module '(oop goops))))
#(show "font" (or (starts? "#<Font_metric" font) (starts? "#<Modified_font_metric" font)))
#(define (nested n wrap) (if (= n 0) 'a (wrap (nested (- n 1) wrap))))
#(show "deep" (string-length (format #f "~a" (nested 700 list)))
       (string-length (format #f "~a" (nested 700 vector))))
#(show "controls" (string #\nul #\x1 #\x1f #\a))
\new Voice \with {
  \consists #(make-engraver ((initialize engraver)
                             (show "engraver" (starts? "#<Translator" engraver))))
} { c'1 }
