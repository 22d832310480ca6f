#include "fit.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_multifit.h>
#include <gsl/gsl_multifit_nlinear.h>

enum {
    MOST_TERMS = (MOST_FIT_PARAMETERS + 1) * (MOST_FIT_PARAMETERS + 2) / 2,
    MOST_STARTS = 20,
    MOST_STEPS = 200
};
#define TOLERANCE 1e-9

struct bin {
    double coefficients[MOST_TERMS];
    double measured, inverse_error;
};

struct fit {
    size_t parameters, points, terms;
    int order;
    const double *coordinates;
    gsl_matrix *design;
    GArray *bins;
};

static size_t term_count(size_t parameters, int order)
{
    return order == 1 ? parameters + 1 : (parameters + 1) * (parameters + 2) / 2;
}

size_t fit_points_needed(size_t parameters, int order)
{
    return term_count(parameters, order) + 2;
}

static void terms_at(const struct fit *fit, const double *x, double *terms)
{
    *terms++ = 1.0;
    for (size_t i = 0; i < fit->parameters; i++) {
        *terms++ = x[i];
        for (size_t j = 0; fit->order == 2 && j <= i; j++)
            *terms++ = x[i] * x[j];
    }
}

struct fit *fit_new(size_t parameters, size_t points, const double *coordinates, int order)
{
    gsl_set_error_handler_off();
    const size_t terms = term_count(parameters, order);
    struct fit *fit = g_new(struct fit, 1);
    *fit = (struct fit){parameters,
                        points,
                        terms,
                        order,
                        coordinates,
                        gsl_matrix_alloc(points, terms),
                        g_array_new(FALSE, FALSE, sizeof(struct bin))};
    for (size_t point = 0; point < points; point++)
        terms_at(fit, coordinates + point * parameters, gsl_matrix_ptr(fit->design, point, 0));
    return fit;
}

void fit_free(struct fit *fit)
{
    gsl_matrix_free(fit->design);
    g_array_unref(fit->bins);
    g_free(fit);
}

void fit_add_bin(struct fit *fit, const double *values, struct measured_point data, double weight)
{
    struct bin bin = {.measured = data.y};
    const gsl_vector_const_view heights = gsl_vector_const_view_array(values, fit->points);
    gsl_vector_view coefficients = gsl_vector_view_array(bin.coefficients, fit->terms);
    gsl_matrix *covariance = gsl_matrix_alloc(fit->terms, fit->terms);
    gsl_multifit_linear_workspace *workspace = gsl_multifit_linear_alloc(fit->points, fit->terms);
    double residual = 0.0;
    gsl_multifit_linear(fit->design, &heights.vector, &coefficients.vector, covariance, &residual,
                        workspace);
    gsl_multifit_linear_free(workspace);
    gsl_matrix_free(covariance);

    /* The scatter about the polynomial, times the mean leverage, is the polynomial's own variance.
     */
    const double variance =
        residual / (double)(fit->points - fit->terms) * (double)fit->terms / (double)fit->points;
    bin.inverse_error = sqrt(weight / (variance + pow(0.5 * (data.down + data.up), 2.0)));
    if (isfinite(bin.inverse_error))
        g_array_append_val(fit->bins, bin);
}

static void pulls_at(const struct fit *fit, const double *x, gsl_vector *pulls)
{
    double terms[MOST_TERMS] = {0};
    terms_at(fit, x, terms);
    for (guint i = 0; i < fit->bins->len; i++) {
        const struct bin *bin = &g_array_index(fit->bins, struct bin, i);
        double height = 0.0;
        for (size_t term = 0; term < fit->terms; term++)
            height += bin->coefficients[term] * terms[term];
        gsl_vector_set(pulls, i, (height - bin->measured) * bin->inverse_error);
    }
}

/* The minimiser moves angles, whose sines cannot leave the box. */
static int pulls_at_angles(const gsl_vector *angles, void *fit, gsl_vector *pulls)
{
    double x[MOST_FIT_PARAMETERS] = {0};
    for (size_t i = 0; i < angles->size; i++)
        x[i] = sin(gsl_vector_get(angles, i));
    pulls_at(fit, x, pulls);
    return GSL_SUCCESS;
}

/* Where chi^2 rises by one. A central difference is exact for a quadratic. */
static void find_errors(const struct fit *fit, struct fit_result *result)
{
    gsl_matrix *jacobian = gsl_matrix_alloc(result->bins, fit->parameters);
    gsl_matrix *covariance = gsl_matrix_alloc(fit->parameters, fit->parameters);
    gsl_vector *below = gsl_vector_alloc(result->bins);
    for (size_t i = 0; i < fit->parameters; i++) {
        struct fit_result moved = *result;
        gsl_vector_view column = gsl_matrix_column(jacobian, i);
        moved.best[i] += 0.5;
        pulls_at(fit, moved.best, &column.vector);
        moved.best[i] -= 1.0;
        pulls_at(fit, moved.best, below);
        gsl_vector_sub(&column.vector, below);
    }
    gsl_multifit_nlinear_covar(jacobian, TOLERANCE, covariance);
    for (size_t i = 0; i < fit->parameters; i++) {
        const double variance = gsl_matrix_get(covariance, i, i);
        result->error[i] = variance > 0.0 ? sqrt(variance) : INFINITY;
    }
    gsl_vector_free(below);
    gsl_matrix_free(covariance);
    gsl_matrix_free(jacobian);
}

bool fit_minimise(const struct fit *fit, struct fit_result *result)
{
    *result = (struct fit_result){.chi2 = INFINITY, .bins = fit->bins->len};
    if (result->bins < fit->parameters)
        return false;
    gsl_multifit_nlinear_fdf problem = {
        .f = pulls_at_angles, .n = result->bins, .p = fit->parameters, .params = (void *)fit};
    const gsl_multifit_nlinear_parameters method = gsl_multifit_nlinear_default_parameters();
    gsl_multifit_nlinear_workspace *workspace =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &method, problem.n, problem.p);
    for (size_t point = 0; point < MIN(fit->points, (size_t)MOST_STARTS); point++) {
        double angles[MOST_FIT_PARAMETERS];
        for (size_t i = 0; i < fit->parameters; i++)
            angles[i] = asin(0.9 * fit->coordinates[point * fit->parameters + i]);
        const gsl_vector_view start = gsl_vector_view_array(angles, fit->parameters);
        int reason = 0;
        gsl_multifit_nlinear_init(&start.vector, &problem, workspace);
        gsl_multifit_nlinear_driver(MOST_STEPS, TOLERANCE, TOLERANCE, 0.0, NULL, NULL, &reason,
                                    workspace);
        const double chi2 = pow(gsl_blas_dnrm2(gsl_multifit_nlinear_residual(workspace)), 2.0);
        if (!(chi2 < result->chi2))
            continue;
        result->chi2 = chi2;
        for (size_t i = 0; i < fit->parameters; i++)
            result->best[i] = sin(gsl_vector_get(gsl_multifit_nlinear_position(workspace), i));
    }
    gsl_multifit_nlinear_free(workspace);
    find_errors(fit, result);
    return isfinite(result->chi2);
}
