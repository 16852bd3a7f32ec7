# Makes the files of this folder: Rscript make.R. They came from limma 3.54.1.
library(limma)
set.seed(1)

case <- function(name, condition, subject, batch = "", spread = 4, proteins = 40) {
  runs <- data.frame(Condition = condition, Subject = subject, Batch = batch)
  effect <- function(f, sd) matrix(rnorm(proteins * nlevels(factor(f)), 0, sd), proteins)[, factor(f)]
  sigma <- 0.2 * sqrt(spread / rchisq(proteins, spread))
  y <- 20 + effect(condition, 0.4) + effect(runs$Batch, 1) + sigma * effect(seq_along(condition), 1)
  y[runif(length(y)) < 0.15] <- NA
  # Whole amounts below 2^24 are exact as floats.
  amounts <- round(2^(y - 2))
  write.table(cbind(runs, t(amounts)), paste0(name, "-runs.tsv"), sep = "\t", quote = FALSE, row.names = FALSE, na = "")

  sample <- paste(condition, subject)
  y <- avearrays(log2(amounts), sample)
  samples <- runs[!duplicated(sample), ]
  terms <- c(if (anyDuplicated(samples$Subject)) "Subject", if (any(batch != "")) "Batch", "Condition")
  design <- model.matrix(reformulate(terms), samples)
  fit <- eBayes(lmFit(y, design))
  seen <- function(level) rowSums(!is.na(y[, samples$Condition == level]))
  tested <- seen("A") >= 2 & seen("B") >= 2 & fit$df.residual > 0 & !is.na(fit$t[, "ConditionB"])
  p <- fit$p.value[tested, "ConditionB"]
  expected <- data.frame(Protein = which(tested), Log2Ratio = fit$coefficients[tested, "ConditionB"],
                         T = fit$t[tested, "ConditionB"], P = p, Adjusted = p.adjust(p, "BH"))
  write.table(signif(expected, 8), paste0(name, "-expected.tsv"), sep = "\t", quote = FALSE, row.names = FALSE)
  cat(name, "prior df", fit$df.prior, "\n")
}

case("plain", rep(c("A", "B"), each = 3), 1:6)
case("equal-variances", rep(c("A", "B"), each = 3), 1:6, spread = 1e6, proteins = 20)
case("paired", rep(c("A", "B"), each = 5), c(letters[1:5], letters[c(1:4, 6)]))
case("batches", rep(c("A", "B", "C"), c(5, 4, 3)), 1:12, c("x", "x", "x", "y", "y", "x", "y", "y", "y", "x", "y", "x"))
case("technical", rep(c("A", "B"), each = 6), c(1, 1, 2, 2, 3, 3, 4, 4, 4, 5, 6, 6))
