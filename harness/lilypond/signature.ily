%% Makes GNU LilyPond write the signature of each page as one line of JSON in `signature.jsonl`.
%% Nothing here is bound at the top level, where it could meet a name that the case defines.
\paper {
  page-post-process =
  #(let ()
     (define special (char-set-union (char-set #\" #\\) (ucs-range->char-set 0 32)))

     (define (json-string text)
       (define (escape c)
         (cond ((char<? c #\space) " ")
               ((char-set-contains? special c) (string #\\ c))
               (else (string c))))
       (string-append
        "\""
        (if (string-index text special)
            (string-concatenate (map escape (string->list text)))
            text)
        "\""))

     (define (json-array items)
       (string-append "[" (string-join items ",") "]"))

     (define (json-numbers numbers)
       (if (and-map finite? numbers)
           (json-array (map (lambda (n) (number->string (exact->inexact n))) numbers))
           "null"))

     ;; A mark is what one grob draws, filled in while its stencil is walked.
     (define GROB 0)
     (define BOX 1)
     (define GLYPHS 2)
     (define TEXTS 3)
     (define COLORS 4)
     (define (make-mark grob box) (vector grob box '() '() '()))

     (define BLACK "#000000")
     (define color (make-parameter BLACK))
     ;; Whether the page in hand has ink that is not grey, or PostScript that could make some.
     (define colored? #f)
     (define (hex channels)
       (let ((bytes (map (lambda (n) (inexact->exact (floor (+ 1/2 (* 255 (max 0 (min 1 n)))))))
                         channels)))
         (unless (apply = (list-head bytes 3)) (set! colored? #t))
         (apply string-append "#"
                (map (lambda (byte) (string-pad (number->string byte 16) 2 #\0))
                     (if (equal? (list-tail bytes 3) '(255)) (list-head bytes 3) bytes)))))

     (define (mark-ink! mark)
       (unless (member (color) (vector-ref mark COLORS))
         (vector-set! mark COLORS (cons (color) (vector-ref mark COLORS)))))
     (define (mark-add! mark slot value)
       (vector-set! mark slot (cons value (vector-ref mark slot)))
       (mark-ink! mark))
     (define (mark-text mark)
       (json-string (string-join (reverse (vector-ref mark TEXTS)) " ")))
     (define (mark-system mark) (ly:grob-system (vector-ref mark GROB)))

     (define (origin-of grob)
       (let ((cause (ly:grob-property grob 'cause)))
         (cond ((ly:grob? cause) (origin-of cause))
               ((ly:stream-event? cause) (ly:event-property cause 'origin))
               (else #f))))

     (define (source-fields grob)
       (let ((origin (origin-of grob)))
         (if (ly:input-location? origin)
             (let ((place (ly:input-file-line-char-column origin)))
               (string-append ",\"file\":" (json-string (car place))
                              ",\"line\":" (number->string (cadr place))))
             "")))

     (define (bar-field grob)
       (let ((location (grob::rhythmic-location grob)))
         (if (and (pair? location) (integer? (car location)))
             (string-append ",\"bar\":" (number->string (car location)))
             "")))

     (define (colors-field mark)
       (let ((colors (reverse (vector-ref mark COLORS))))
         (if (equal? colors (list BLACK))
             ""
             (string-append ",\"colors\":" (json-array (map json-string colors))))))

     (define (mark->json mark)
       (let ((grob (vector-ref mark GROB)))
         (string-append
          "{\"grob\":\"" (symbol->string (grob::name grob))
          "\",\"box\":" (json-numbers (vector-ref mark BOX))
          ",\"glyphs\":" (json-array (map json-string (reverse (vector-ref mark GLYPHS))))
          ",\"text\":" (mark-text mark)
          (colors-field mark)
          (source-fields grob)
          (bar-field grob)
          "}")))

     (define (grob-box grob x y sx sy)
       (let* ((stencil (ly:grob-property grob 'stencil))
              (xs (ly:stencil-extent stencil X))
              (ys (ly:stencil-extent stencil Y)))
         (list (+ x (* sx (car xs))) (- (+ y (* sy (cdr ys))))
               (+ x (* sx (cdr xs))) (- (+ y (* sy (car ys)))))))

     ;; The marks that put ink on the page. What is drawn outside any grob goes to `furniture`.
     (define (marks-of page furniture)
       (define marks '())
       (define (walk expr mark x y sx sy)
         (when (pair? expr)
           (case (car expr)
             ((translate-stencil)
              (walk (caddr expr) mark
                    (+ x (* sx (caadr expr))) (+ y (* sy (cdadr expr))) sx sy))
             ((combine-stencil)
              (for-each (lambda (inner) (walk inner mark x y sx sy)) (cdr expr)))
             ((grob-cause)
              (let ((inner (make-mark (cadr expr) (grob-box (cadr expr) x y sx sy))))
                (set! marks (cons inner marks))
                (walk (caddr expr) inner x y sx sy)))
             ((named-glyph) (mark-add! mark GLYPHS (caddr expr)))
             ((utf-8-string)
              (unless (string-every char-whitespace? (caddr expr))
                (mark-add! mark TEXTS (caddr expr))))
             ((scale-stencil)
              (walk (caddr expr) mark x y (* sx (caadr expr)) (* sy (cadadr expr))))
             ((color)
              (parameterize ((color (hex (cadr expr)))) (walk (caddr expr) mark x y sx sy)))
             ((embedded-ps eps-file png-file) (set! colored? #t) (mark-ink! mark))
             ((output-attributes rotate-stencil with-outline)
              (walk (caddr expr) mark x y sx sy))
             ((delay-stencil-evaluation) (walk (force (cadr expr)) mark x y sx sy))
             ((footnote url-link page-link transparent-stencil) #f)
             (else (mark-ink! mark)))))
       (walk (ly:stencil-expr (ly:prob-property page 'stencil)) furniture 0 0 1 1)
       (filter (lambda (mark) (pair? (vector-ref mark COLORS))) marks))

     (define (systems->json marks)
       (define systems (make-hash-table))
       (for-each (lambda (mark)
                   (let ((entry (hashq-create-handle! systems (mark-system mark) '())))
                     (set-cdr! entry (cons (mark->json mark) (cdr entry)))))
                 marks)
       (json-array (hash-map->list (lambda (system items) (json-array items)) systems)))

     (define (page->json page paper)
       (set! colored? #f)
       (let* ((furniture (make-mark #f #f))
              (marks (marks-of page furniture)))
         (string-append
          "{\"size\":" (json-numbers (list (ly:output-def-lookup paper 'paper-width)
                                           (ly:output-def-lookup paper 'paper-height)))
          ",\"text\":" (mark-text furniture)
          ",\"colored\":" (if colored? "true" "false")
          ",\"systems\":" (systems->json marks) "}\n")))

     (define (sign paper pages)
       (let ((port (open-file "signature.jsonl" "a" #:encoding "UTF-8")))
         (for-each (lambda (page) (display (page->json page paper) port)) pages)
         (close-port port)))

     ;; A paper with a procedure of the case's own is signed after that has run.
     (define signing (list sign))
     (define (keep-signing! paper)
       (let ((own (and (ly:output-def? paper) (ly:output-def-lookup paper 'page-post-process sign))))
         (if (and own (not (memq own signing)))
             (let ((both (lambda (paper pages)
                           (if (procedure? own) (own paper pages))
                           (sign paper pages))))
               (set! signing (cons both signing))
               (ly:output-def-set-variable! paper 'page-post-process both)))))

     (define (keep-signing-parts! book)
       (keep-signing! (ly:book-paper book))
       (for-each keep-signing-parts! (ly:book-book-parts book)))

     (let ((process ly:book-process))
       (module-set! (resolve-module '(lily)) 'ly:book-process
                    (lambda (book paper . rest)
                      (keep-signing! paper)
                      (keep-signing-parts! book)
                      (apply process book paper rest))))
     sign)
}
