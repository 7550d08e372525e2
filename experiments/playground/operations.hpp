#pragma once

#include "request.hpp"

/// What each widget asks of the library. Vectors run from a pixel to its site, as the lists `down` and
/// `across`. A stepping operation runs the whole algorithm and reports one moment of it: `step` counts the
/// steps taken, a larger number means the end, and `steps` in the answer says how many there are.
namespace distmap::playground {

/// Runs the request's operation.
Answer answer(const Request& request);

/// The text has a line for each method that takes two axes: its name, a tab and its summary.
Answer list_methods(const Request& request);

/// Setting: method. Gives its `cost` map and chamfer `unit`, and the exact `squared` map and vectors.
Answer compare_method(const Request& request);

/// Settings: method, and the pixel `moved`, which is a site. Gives the method's `cost` map and vectors, the
/// exact `squared` map, and `traps`: 1 wherever that site could stand to make the method fail.
Answer three_sites(const Request& request);

/// Settings: method, step. A step centres a mask on one pixel. Gives the `cost` map, its vectors and chamfer
/// `unit`; the `centre` (row, column, cost before) and `scan` (number, count); `offers` (row, column and cost
/// of each neighbour read); and the `winner` (row, column), if there is one.
Answer scan_step(const Request& request);

/// Settings: queue, mask, step. A step lets one pixel make its offers. Gives the `cost` map and its vectors,
/// maps of the `writes` so far and of the `front`, the `centre`, the neighbours `tested`, and all `tests`.
Answer front_step(const Request& request);

/// Setting: step. The line is the picture's last row, and its positions count from 1. Gives the `heights`
/// (squared), the `stack` (each candidate, and the position after which its segment begins), the `event` (a
/// StackEvent, the newcomer, its rival, their crossing, and where the rival's segment begins) and at the end
/// the `squared` distances.
Answer stack_step(const Request& request);
enum class StackEvent { push, pop, discard, fill };

/// Settings: method, and the pixels `start` and `end`. Gives the `distance` map, the place of each pixel's
/// `next` vertex or -1, and the `path` (row and column of each vertex).
Answer find_paths(const Request& request);

/// Settings: operation, radius. Gives the `result` and the picture's `signed` distances.
Answer apply_morphology(const Request& request);

/// Settings: method, prune, tolerance. Gives the `skeleton` and the `distance` map.
Answer find_skeleton(const Request& request);

/// Settings: sequence, map (translated or centred), step (the rows read), and the pixel `probe`. Gives the
/// rows `written` so far, and the `disk` that the probe's value measures (row and column of each pixel).
Answer stream_step(const Request& request);

/// Settings: sequence, terms. Gives the `distance` map and the first `terms` of the sequence.
Answer sequence_map(const Request& request);

}  // namespace distmap::playground
