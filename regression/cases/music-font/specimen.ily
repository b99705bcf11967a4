% The glyphs of one family, side by side.
#(define-markup-list-command (specimen layout props family names) (string? string?)
   (interpret-markup-list layout props
     (make-wordwrap-lines-markup-list
       (map (lambda (name) (make-musicglyph-markup (string-append family name)))
            (string-tokenize names)))))
