\version "2.24.0"
\header {
  texidoc = "The variable pitchnames follows the language, and the last entry for a name in a
    table is the one that counts."
}
\include "../scheme/show.ily"
#(define (named name) (assq-ref pitchnames name))
\language "deutsch"
#(show "German" (named 'b) (named 'h) (named 'ceh))
\languageSaveAndChange "english"
#(show "English" (named 'b) (named 'h) (named 'cqf))
\languageRestore
#(show "restored" (named 'b))
#(ly:parser-set-note-names `((x . ,(ly:make-pitch 0 4)) (y . ,(ly:make-pitch 1 0))
                             (x . ,(ly:make-pitch 0 0))))
{ x2 y }
