\version "2.24.0"
\header {
  texidoc = "The column of a place counts a tab up to the next stop of eight, and a character
    outside the basic plane as one. The notes log their lines, characters and columns."
}
place = #(define-music-function (note) (ly:music?)
  (format #t "~a\n" (cdr (ly:input-file-line-char-column (ly:music-property note 'origin))))
  note)
{
	\place c'4 	 	\place d'
  %{ 𝄞 %} \place e' %{ 𝄞 %}	\place f'
}
