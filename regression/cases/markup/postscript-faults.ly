\version "2.24.0"
\header {
  texidoc = "A PostScript program is stopped, with a warning, at what is wrong or not supported.
    Each of these has drawn its square by then, and no more."
}
#(define-markup-command (run layout props program) (string?)
   (interpret-markup layout props
     (make-with-dimensions-markup '(0 . 3) '(0 . 2)
       (make-postscript-markup (string-append "0 0 2 2 rectfill " program " 0 0 3 1 rectfill")))))
% expect warning: runs so long
\markup \run "/again { again 1 } def again"
% expect warning: without its operands
\markup \run "1 moveto"
% expect warning: operands that are not numbers
\markup \run "1 (two) moveto"
% expect warning: beyond the end
\markup \run "3 string 2 (ab) putinterval"
% expect warning: the PostScript filter
\markup \run "(data) /DCTDecode filter"
% expect warning: such a size or depth
\markup \run "1 1 12 matrix <0000> image"
% expect warning: such a function
\markup \run "<< /ShadingType 2 /Coords [ 0 0 1 1 ]
  /Function << /FunctionType 0 /BitsPerSample 16 /DataSource <0000ffff> >> >> shfill"
