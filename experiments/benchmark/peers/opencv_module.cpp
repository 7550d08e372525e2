// Debian's OpenCV as plain functions, which the race calls from Python beside PyPI's.

#include <opencv2/imgproc.hpp>

namespace {

cv::Mat bytes_at(void* pixels, int rows, int cols) { return {rows, cols, CV_8U, pixels}; }

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

void opencv_use_one_thread() { cv::setNumThreads(1); }

void opencv_distance(void* mask, void* result, int rows, int cols) {
  cv::distanceTransform(bytes_at(mask, rows, cols), cv::Mat(rows, cols, CV_32F, result), cv::DIST_L2,
                        cv::DIST_MASK_PRECISE);
}

void opencv_dilate(void* mask, void* result, int rows, int cols, void* element, int side) {
  cv::dilate(bytes_at(mask, rows, cols), bytes_at(result, rows, cols), bytes_at(element, side, side));
}

void opencv_erode(void* mask, void* result, int rows, int cols, void* element, int side) {
  cv::erode(bytes_at(mask, rows, cols), bytes_at(result, rows, cols), bytes_at(element, side, side));
}
}
#pragma GCC visibility pop
